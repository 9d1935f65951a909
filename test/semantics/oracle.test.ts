// castlint against the recorded answers of clang-19 and avr-gcc, or with ORACLE_SEED set, against the compilers
// themselves on fresh programs. `npx tsx corpus/oracle/run.ts --help` lists the commands.
import { describe, expect, it } from 'vitest';
import { askCompiler } from '../../corpus/oracle/compilers.ts';
import { sourceOf, variableFor } from '../../corpus/oracle/program.ts';
import { recordedAnswers } from '../../corpus/oracle/recording.ts';
import { programsFor, RECORDED_SEED, SUBJECTS } from '../../corpus/oracle/subjects.ts';
import { layoutOf } from '../../engine/semantics/layout.ts';
import { constantsOf, recordsOf } from '../support/analyse.ts';

const freshSeed = process.env.ORACLE_SEED;

/** The questions to which castlint, judging on `target`, gives another answer than the compiler, or none. */
async function differences(subject, program, target) {
  const expected = freshSeed === undefined ? recordedAnswers(subject.target, program) : askCompiler(subject, program);
  const source = sourceOf(program);
  const constants = await constantsOf(source, target, program.fileName);
  const records = program.bitFields.length > 0 ? await recordsOf(source, target, program.fileName) : undefined;
  const values = program.questions.map((question, index) => ({
    question,
    ours: constants.get(variableFor(index)),
    theirs: expected.values[index],
  }));
  const bitOffsets = program.bitFields.map(({ tag, field }, index) => ({
    question: `the bit offset of ${tag}.${field}`,
    ours: layoutOf(records.get(tag), target)?.fields.find((placed) => placed.field.name === field)?.bitOffset,
    theirs: expected.bitOffsets[index],
  }));
  return [...values, ...bitOffsets].filter(({ ours, theirs }) => ours === undefined || ours !== theirs);
}

describe.each(SUBJECTS.map((subject) => [subject.target.name, subject]))('%s', (_, subject) => {
  const { target } = subject;
  const hasDisputedEnums = target.enums === 'disputed';
  const withClangsEnums = hasDisputedEnums ? { ...target, enums: 'fitted' } : target;
  const programs = programsFor(target, freshSeed ?? RECORDED_SEED);

  it.each(programs)('agrees with the compiler on $fileName', async (program) => {
    expect(await differences(subject, program, withClangsEnums)).toEqual([]);
  });

  if (hasDisputedEnums) {
    it('does not know the size of a small enum, and is never wrong for that', async () => {
      const [records] = programs;
      const declarations = [...records.declarations, 'enum small { SMALL = 200 };'];
      const constants = await constantsOf(
        sourceOf({ ...records, declarations, questions: ['SMALL', 'sizeof(enum small)'] }),
        target,
      );
      expect([...constants.values()]).toEqual([200n, undefined]);
      expect((await differences(subject, records, target)).filter(({ ours }) => ours !== undefined)).toEqual([]);
    });
  }
});
