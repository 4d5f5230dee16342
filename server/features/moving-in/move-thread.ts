// The worker thread in which the server reads another app's file.
import { answerFromThread } from '../../formats/threads.js';
import { prepareMove } from './prepare-move.js';

await answerFromThread(prepareMove, ({ plan }) => [plan.transactions]);
