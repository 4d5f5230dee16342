export { authenticate } from './authenticate.js';
export { SESSION_COOKIE } from './session-cookie.js';
export { addUser, findUser, hasUsers, listUsers, removeUser, setPassword } from './users.js';
