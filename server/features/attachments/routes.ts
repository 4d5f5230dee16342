import { z } from 'zod';
import { ATTACHMENT_TYPES, type AttachmentType } from '../../contract/attachment-types.js';
import { attachmentQuerySchema, attachmentSchema } from '../../contract/attachments.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { hasContent, readContent } from '../../database/attachment-content.js';
import { hashOfContent } from '../../formats/content-hash.js';
import { ATTACHMENT_LIMIT } from '../../formats/file-limit.js';
import { receiveFile } from '../../routing/receive-file.js';
import { readRoute, type Route, route, writeRoute } from '../../routing/route.js';
import { sendDownload } from '../../routing/send-download.js';
import { attach, detach, findAttachment, listAttachments } from './attachments.js';

export const attachmentRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'get',
      path: '/entries/:id/attachments',
      summary: "List an entry's receipts",
      answer: z.array(attachmentSchema),
    },
    (db, { params }) => listAttachments(db, params.id),
  ),

  route(
    {
      method: 'post',
      path: '/entries/:id/attachments',
      summary: 'Attach a photo or a PDF, sent as the body',
      query: attachmentQuerySchema,
      answer: attachmentSchema,
      status: 201,
      takesFile: true,
    },
    async ({ params, query, http, write }) => {
      const bytes = await receiveFile(http.request, ATTACHMENT_LIMIT);
      return write((work) => attach(work, params.id, query.name, bytes), hashOfContent(bytes));
    },
  ),

  route(
    { method: 'get', path: '/attachments/:id', summary: 'Download a receipt', givesFile: ATTACHMENT_TYPES },
    async ({ database, params, http: { response } }) => {
      const { name, type, size, hash } = await database.read((db) => findAttachment(db, params.id));
      if (!(await database.read((db) => hasContent(db, hash))))
        throw new Refusal('not_found', msg('attachment.missing', { name }));
      // An image element shows it all the same. Opened by itself, it is saved, and could run nothing if it were not.
      response.set({
        'Content-Length': String(size),
        'Content-Security-Policy': "default-src 'none'; sandbox",
      });
      await sendDownload(
        response,
        { name: withExtension(name, type), mediaType: type },
        readContent((work) => database.read(work), hash),
      );
    },
  ),

  writeRoute(
    { method: 'delete', path: '/attachments/:id', summary: 'Remove a receipt' },
    (write, { params }) => detach(write, params.id),
  ),
];

/** A photo that is named page.html must not be saved as a page. */
function withExtension(name: string, type: AttachmentType): string {
  const extension = type.slice(type.indexOf('/') + 1);
  return name
    .toLowerCase()
    .replace(/\.jpg$/, '.jpeg')
    .endsWith(`.${extension}`)
    ? name
    : `${name}.${extension}`;
}
