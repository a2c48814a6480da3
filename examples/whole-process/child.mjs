import { details, message } from './incident.mjs';

console.log(`child: ${message} ${JSON.stringify(details)}`);
