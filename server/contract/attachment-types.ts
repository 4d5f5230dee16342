// Free of zod, since the browser checks a file before it keeps one for later.

export const ATTACHMENT_TYPES = [
  'image/jpeg',
  'image/png',
  'image/webp',
  'image/gif',
  'image/heic',
  'image/avif',
  'application/pdf',
] as const;
export type AttachmentType = (typeof ATTACHMENT_TYPES)[number];

/** How many bytes tell a file's type. */
const SIGNATURE_LENGTH = 12;

const SIGNATURES: Readonly<Record<AttachmentType, RegExp>> = {
  'image/jpeg': /^\xff\xd8\xff/,
  'image/png': /^\x89PNG\r\n/,
  'image/webp': /^RIFF.{4}WEBP/s,
  'image/gif': /^GIF8[79]a/,
  'image/heic': /^.{4}ftyp(?:hei[cxms]|hev[cx]|m[is]f1)/s,
  'image/avif': /^.{4}ftypavi[fs]/s,
  'application/pdf': /^(?:\xef\xbb\xbf)?\s{0,4}%PDF-/,
};

/** Undefined for anything but a photo or a PDF. SVG is none, since it can hold a script. */
export function attachmentTypeOf(bytes: Uint8Array): AttachmentType | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_LENGTH));
  return ATTACHMENT_TYPES.find((type) => SIGNATURES[type].test(start));
}
