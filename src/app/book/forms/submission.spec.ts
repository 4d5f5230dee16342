import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { FormControl, Validators } from '@angular/forms';
import { Actions, createEffect, ofType, provideEffects } from '@ngrx/effects';
import { createAction, props } from '@ngrx/store';
import { selectNotice } from '../notice-state';
import { WITH_HEADERS } from '../saving/writes';
import { setUpBook } from '../testing/book-harness';
import { openForm } from '../testing/open-form';
import { problem } from '../testing/sample-book';
import { submitEach } from './answer-form';
import { FormApiActions } from './form-actions';

const named = createAction('[Name Form] Named', props<{ name: string }>());
const saveName = createEffect(
  (actions$ = inject(Actions), http = inject(HttpClient)) =>
    actions$.pipe(
      ofType(named),
      submitEach(({ name }) => [http.put(`/api/${name}`, {}, WITH_HEADERS), `Saved ${name}`]),
    ),
  { functional: true },
);

describe('Submission', () => {
  let app: ReturnType<typeof setUpBook>;
  beforeEach(() => (app = setUpBook([provideEffects({ saveName })])));

  const notice = () => app.store.selectSignal(selectNotice)();
  const refuse = (url) =>
    app.http.expectOne(url).flush(problem('name_taken'), { status: 409, statusText: 'No' });

  it('sends nothing from an invalid form', () => {
    openForm(new FormControl('', Validators.required)).submission.submit(() => named({ name: 'a' }));
    expect(app.http.match('/api/a')).toEqual([]);
  });

  it('saves once, however often it is asked meanwhile', () => {
    const { submission } = openForm();
    const onSaved = jasmine.createSpy();
    submission.submit(() => named({ name: 'a' }), onSaved);
    submission.submit(() => named({ name: 'a' }), onSaved);
    app.http.expectOne('/api/a').flush({});
    expect(app.http.match('/api/a')).toEqual([]);
    expect(onSaved).toHaveBeenCalledTimes(1);
    expect(notice().text).toBe('Saved a');
  });

  it('keeps a refusal in the form, until the next attempt', () => {
    const { submission } = openForm();
    submission.send(named({ name: 'a' }));
    refuse('/api/a');
    expect(submission.message()).toBe(problem('name_taken').detail);
    expect(notice()).toBeNull();
    submission.send(named({ name: 'b' }));
    expect(submission.message()).toBeNull();
  });

  it('leaves the form open and silent when the user withdraws', () => {
    const { submission } = openForm();
    const [request, onSaved] = [{ type: 'asks first' }, jasmine.createSpy()];
    submission.send(request, onSaved);
    app.store.dispatch(FormApiActions.withdrawn({ request }));
    expect([submission.isSaving(), submission.message()]).toEqual([false, null]);
    expect(onSaved).not.toHaveBeenCalled();
  });

  it('puts the refusal of a closed form in the message bar, and not in the next form', () => {
    const [first, second] = [openForm(), openForm()];
    first.submission.send(named({ name: 'a' }));
    first.close();
    second.submission.send(named({ name: 'b' }));
    refuse('/api/a');
    expect(notice().isError).toBeTrue();
    expect(second.submission.message()).toBeNull();
    expect(second.submission.isSaving()).toBeTrue();
  });
});
