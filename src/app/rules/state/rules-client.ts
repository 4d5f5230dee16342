import { HttpClient, type HttpResponse } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { Count } from '@contract/fields';
import type {
  Rule,
  RuleRun,
  RuleRunPreview,
  RuleRunRequest,
  RuleSuggestion,
  RuleTerms,
} from '@contract/rules';
import type { Observable } from 'rxjs';

const WHOLE_RESPONSE = { observe: 'response' } as const;

@Injectable({ providedIn: 'root' })
export class RulesClient {
  private readonly http = inject(HttpClient);

  rules(): Observable<Rule[]> {
    return this.http.get<Rule[]>('/api/rules');
  }

  suggestions(params: { entryId?: number } = {}): Observable<RuleSuggestion[]> {
    return this.http.get<RuleSuggestion[]>('/api/rules/suggestions', { params });
  }

  save(rule: RuleTerms, id?: number): Observable<HttpResponse<Rule>> {
    return id === undefined
      ? this.http.post<Rule>('/api/rules', rule, WHOLE_RESPONSE)
      : this.http.put<Rule>(`/api/rules/${id}`, rule, WHOLE_RESPONSE);
  }

  delete(id: number): Observable<HttpResponse<unknown>> {
    return this.http.delete(`/api/rules/${id}`, WHOLE_RESPONSE);
  }

  previewRun(request: RuleRunRequest): Observable<RuleRunPreview> {
    return this.http.post<RuleRunPreview>('/api/rules/run/preview', request);
  }

  run(run: RuleRun): Observable<HttpResponse<Count>> {
    return this.http.post<Count>('/api/rules/run', run, WHOLE_RESPONSE);
  }
}
