import { createEnvironmentInjector, EnvironmentInjector, runInInjectionContext } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormGroup, type AbstractControl } from '@angular/forms';
import { Submission } from '../forms/submission';

/** A form's submission without its component. `close` acts as if the component were destroyed. */
export function openForm(form: AbstractControl = new FormGroup({})) {
  const injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
  return {
    submission: runInInjectionContext(injector, () => new Submission(form)),
    close: () => injector.destroy(),
  };
}
