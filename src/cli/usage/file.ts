import { InvalidArgumentError, Option, type Command } from 'commander';
import { EXPORT_FORMATS, GPU_ENCODINGS, GPU_SEPARATORS } from '../../formats/domain/export-formats.js';
import { isIsoDate } from '../../school/domain/dates.js';
import type { Answers } from '../../formats/domain/questions.js';
import type { ConvertOptions } from '../convert.js';
import type { ImportOptions } from '../import.js';
import type { ReadOptions } from '../sources.js';
import { dataOption } from './options.js';

const answerOption = (): Option =>
  new Option(
    '--answer <id=value>',
    'settle what a file leaves open, such as dates=dmy or encoding=cp850; may be repeated',
  ).argParser((written, answers: Answers | undefined) => {
    const at = written.lastIndexOf('=');
    if (at < 1) throw new InvalidArgumentError('It must look like dates=dmy.');
    return { ...answers, [written.slice(0, at)]: written.slice(at + 1) };
  });

function isoDate(written: string): string {
  if (isIsoDate(written)) return written;
  throw new InvalidArgumentError('It must be a date like 2026-12-21.');
}

export function addFileCommands(program: Command): void {
  program
    .command('import')
    .description('create or update a school from files, folders or zip files')
    .argument('<file...>')
    .addOption(dataOption())
    .option('--school <name>', "the school's name or id (default: the name in the file)")
    .option('--time-zone <zone>', "for a new school (default: this computer's)")
    .option('--valid-from <date>', 'publish the timetable from this day on', isoDate)
    .option('--force', 'allow changes to days that are over')
    .addOption(answerOption())
    .action(async (files: string[], options: ImportOptions) =>
      (await import('../import.js')).importFiles(files, options),
    );

  program
    .command('inspect')
    .description('say what is in the files, storing nothing')
    .argument('<file...>')
    .option('--json', 'print one line of JSON for each school')
    .addOption(answerOption())
    .action(async (files: string[], options: ReadOptions & { json?: boolean }) =>
      (await import('../inspect.js')).inspect(files, options),
    );

  program
    .command('convert')
    .description('write a school in another format, and say what that cannot hold')
    .argument('<file...>')
    .addOption(new Option('--to <format>').choices(EXPORT_FORMATS).makeOptionMandatory())
    .requiredOption('--out <path>', 'the file to write; for Untis a folder, or a name that ends in .zip')
    .option('--without <subjects>', 'leave out these subjects, such as placeholders: MEET,BL*')
    .addOption(
      new Option('--separator <name>', 'for Untis, cou and che')
        .choices(Object.keys(GPU_SEPARATORS))
        .default('comma'),
    )
    .addOption(
      new Option('--encoding <name>', 'for Untis, cou and che').choices(GPU_ENCODINGS).default('utf-8'),
    )
    .addOption(answerOption())
    .action(async (files: string[], options: ConvertOptions) =>
      (await import('../convert.js')).convert(files, options),
    );
}
