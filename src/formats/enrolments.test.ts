import { expect, test } from 'vitest';
import { readEnrolments } from './enrolments.js';

test.for([
  ['plain', Buffer.from('pupil,exam\nJörg,Maths\nAnn,Art\nJörg,Art\n')],
  ['with no header', Buffer.from('Jörg,Maths\nAnn,Art\nJörg,Art')],
  [
    'in UTF-16, with tabs',
    Buffer.from('\uFEFFPupil\tExam\r\nJörg\tMaths\r\nAnn\tArt\r\nJörg\tArt\r\n', 'utf16le'),
  ],
  [
    'from a German spreadsheet',
    Buffer.from(
      'Abitur;;\n;;\nKlasse;Prüfung;Schüler\n12;Maths;Jörg \n\n12;Art;Ann\n12;Art;Jörg\n12;Art;Jörg\n',
      'latin1',
    ),
  ],
])('enrolments %s are read alike', ([, bytes]) => {
  const { exams, pupils } = readEnrolments(bytes);
  expect([exams, Object.fromEntries(pupils)]).toEqual([['Maths', 'Art'], { Jörg: [0, 1], Ann: [1] }]);
});

test.for([
  ['pupil,exam\n', 'The file lists no enrolments.'],
  ['pupil,exam\nAnn,Art\nBob,\n', 'Line 3: The exam is empty.'],
  ['pupil,exam\nAnn,Art,Maths\n', 'Line 2: This row has further columns.'],
])('%j is refused', ([content, message]) => {
  expect(() => readEnrolments(Buffer.from(content))).toThrow(message);
});
