import type { Request, Response } from 'express';
import type { z } from 'zod';
import type { Database } from '../database/database.js';
import type { DbTransaction } from '../database/db-transaction.js';
import type { UnitOfWork } from '../database/write/unit-of-work.js';
import type { RemoteOptions } from '../network/remote.js';

/** What a running server, a job or a command has to work with. */
export interface Context {
  readonly database: Database;
  readonly dataDir: string;
  /** How other servers may be called. By default, only public ones over HTTPS. */
  readonly remoteOptions?: RemoteOptions;
  /** Encrypts the bank links' secrets. By default, a key in the data folder does. */
  readonly secretKey?: string;
  /** For a stand-in of Enable Banking. */
  readonly enableBankingUrl?: string;
}

/** Who is signed in. */
export interface Caller {
  readonly userId: number;
  readonly name: string;
}

type ParamNames<Path extends string> = Path extends `${string}:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | ParamNames<Tail>
    : Rest
  : never;

/** In a path, `:id` and `:…Id` are integers, and any other parameter is text. */
type Params<Path extends string> = {
  readonly [Name in ParamNames<Path>]: Name extends 'id' | `${string}Id` ? number : string;
};

export interface Input<Path extends string, Query, Body> {
  readonly params: Params<Path>;
  readonly query: Query;
  readonly body: Body;
}

export interface Call<Path extends string, Query, Body> extends Input<Path, Query, Body>, Context {
  /** Null in a book without users. */
  readonly caller: Caller | null;
  /**
   * The write path, in the caller's name. Its result is what a repeated `Idempotency-Key` gets again.
   * A route that takes a file gives its digest, so that the key cannot come again with another file.
   */
  readonly write: <Result>(
    work: (write: UnitOfWork) => Result | Promise<Result>,
    fileDigest?: string,
  ) => Promise<Result>;
  /** For cookies and streams. A handler that sends the answer itself returns nothing. */
  readonly http: { readonly request: Request; readonly response: Response };
}

/** One description serves to validate requests, to dispatch them and to write the OpenAPI document. */
export interface RouteDescription<Path extends string, Query, Body, Answer> {
  readonly method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** Below `/api`. */
  readonly path: Path;
  readonly summary: string;
  readonly query?: z.ZodType<Query>;
  readonly body?: z.ZodType<Body>;
  readonly answer?: z.ZodType<Answer>;
  /** By default 200, or 204 where there is no answer. */
  readonly status?: 200 | 201 | 204;
  /** The body is a file, which the handler streams from `http.request` and bounds itself. */
  readonly takesFile?: boolean;
  /** The media types of an answer that the handler sends itself. */
  readonly givesFile?: readonly string[];
  /** Its work may go through the whole log, so it is kept from holding up other requests. */
  readonly isLong?: boolean;
  /** Needs no sign-in. */
  readonly isPublic?: boolean;
  /** An API token will not do. */
  readonly needsSession?: boolean;
  /** Changes nothing, though its method is not GET. */
  readonly isReadOnly?: boolean;
}

export interface Route extends RouteDescription<string, unknown, unknown, unknown> {
  handle(call: Call<string, unknown, unknown>): unknown;
}

export function route<Path extends string, Query = unknown, Body = unknown, Answer = unknown>(
  description: RouteDescription<Path, Query, Body, Answer>,
  handle: (call: Call<Path, Query, Body>) => NoInfer<Answer> | Promise<NoInfer<Answer>>,
): Route {
  return { ...description, handle };
}

/** A route that reads one snapshot. */
export function readRoute<Path extends string, Query = unknown, Body = unknown, Answer = unknown>(
  description: RouteDescription<Path, Query, Body, Answer>,
  read: (
    db: DbTransaction,
    input: Input<Path, Query, Body> & { readonly now: Date },
  ) => Promise<NoInfer<Answer>>,
): Route {
  return route({ ...description, isReadOnly: true }, ({ database, params, query, body }) =>
    database[description.isLong ? 'readInBackground' : 'read']((db) =>
      read(db, { params, query, body, now: database.clock() }),
    ),
  );
}

/** A route that is one write. */
export function writeRoute<Path extends string, Query = unknown, Body = unknown, Answer = unknown>(
  description: RouteDescription<Path, Query, Body, Answer>,
  work: (write: UnitOfWork, input: Input<Path, Query, Body>) => NoInfer<Answer> | Promise<NoInfer<Answer>>,
): Route {
  return route(description, (call) => call.write((write) => work(write, call)));
}

export function statusOf({ status, answer, givesFile }: Route): number {
  return status ?? (answer || givesFile ? 200 : 204);
}

export function isIdParam(name: string): boolean {
  return name === 'id' || name.endsWith('Id');
}
