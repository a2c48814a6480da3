import { PROGRAM, table } from '../report.js';
import { COMMANDS, type CommandName, type CommandSpec, EVERYWHERE } from './commands.js';

const indented = (rows: string[][]): string => table(rows.map((row) => ['', ...row])).trimEnd();

export function helpFor(name: CommandName): string {
  const { summary, operands, details, options }: CommandSpec = COMMANDS[name];
  const optionRows = Object.entries({ ...options, ...EVERYWHERE }).map(([long, { short, value = '', help }]) => [
    `${short ? `-${short},` : '   '} --${long} ${value}`.trimEnd(),
    help,
  ]);
  const usage = `Usage: ${PROGRAM}${name === 'mask' ? '' : ` ${name}`} [OPTION]... ${operands.usage}`.trimEnd();
  const sections = [`${summary}.`, usage, details, `Options:\n${indented(optionRows)}`];
  return `${[...sections, ...(name === 'mask' ? overview() : [])].join('\n\n')}\n`;
}

function overview(): string[] {
  const others = Object.entries(COMMANDS).filter(([name]) => name !== 'mask');
  const examples = [
    `${PROGRAM} run -- node app.js`,
    'node app.js | pino-piimask --field memberNo',
    `${PROGRAM} app.log app.log.1.gz -o clean.log.gz --stats`,
    `${PROGRAM} scan app.log`,
  ];
  return [
    `Other commands (see ${PROGRAM} COMMAND --help):\n${indented(others.map(([name, { summary }]) => [name, summary]))}`,
    `Examples:\n${indented(examples.map((example) => [example]))}`,
  ];
}
