// @types/jasmine leaves out the parallel runner, which is called like the plain one.
declare module 'jasmine/parallel' {
  import Jasmine from 'jasmine';

  export default class ParallelRunner extends Jasmine {
    constructor(options: { numWorkers: number });
    addReporter(reporter: jasmine.CustomReporter & { reporterCapabilities: { parallel: true } }): void;
  }
}
