export { BackupFolder } from './backup-folder.js';
export { isFileDamage, setAside } from './damaged-file.js';
export { makeBackup } from './make-backup.js';
export { repair } from './repair.js';
export { restore } from './restore.js';
