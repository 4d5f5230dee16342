import { z } from 'zod';
import {
  changeDetailsSchema,
  changePageSchema,
  changeQuerySchema,
  changeRecordsQuerySchema,
  changeSchema,
} from '../../contract/changes.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import { listChanges, readChange, readChangeDetails, readEntryChanges } from './history.js';
import { redoLatest, revert, undoLatest } from './undo.js';

export const changeRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'get',
      path: '/changes',
      summary: "The book's history, newest first",
      query: changeQuerySchema,
      answer: changePageSchema,
    },
    (db, { query }) => listChanges(db, query),
  ),
  readRoute(
    {
      method: 'get',
      path: '/changes/:id',
      summary: 'One change, with what each record was and became',
      query: changeRecordsQuerySchema,
      answer: changeDetailsSchema,
    },
    (db, { params, query }) => readChangeDetails(db, params.id, query.limit, query.offset),
  ),
  readRoute(
    {
      method: 'get',
      path: '/entries/:id/changes',
      summary: "An entry's history, newest first",
      answer: z.array(changeDetailsSchema),
    },
    (db, { params }) => readEntryChanges(db, params.id),
  ),
  writeRoute(
    {
      method: 'post',
      path: '/changes/:id/undo',
      summary: 'Take back one change; on an undo, that is a redo',
      answer: changeSchema,
    },
    async (write, { params }) => revert(write, await readChange(write, params.id)),
  ),
  writeRoute(
    { method: 'post', path: '/undo', summary: "Take back the caller's latest edit", answer: changeSchema },
    undoLatest,
  ),
  writeRoute(
    { method: 'post', path: '/redo', summary: "Take back the caller's latest undo", answer: changeSchema },
    redoLatest,
  ),
];
