import { BaseSequencer, type TestSpecification } from 'vitest/node';

const LONGEST_LAST = ['galvatron', 'workspace'];

/** Starts with the installs and the gulp pipelines, so that no core is idle at the end while one of them runs. */
export class LongFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ project }: TestSpecification): number => LONGEST_LAST.indexOf(project.name);
    return (await super.sort(files)).sort((a, b) => rank(b) - rank(a));
  }
}
