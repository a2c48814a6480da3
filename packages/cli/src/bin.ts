#!/usr/bin/env node
// This must come before anything opens a descriptor.
import './run/descriptors.js';
import { main } from './main.js';

// With nowhere to report to, the data must still flow.
process.stderr.on('error', () => {});

const code = await main(process.argv.slice(2));
// A plugin or an open standard input could keep the process alive. All data has been written by now.
process.stderr.write('', () => process.exit(code));
