import { HttpClient } from '@angular/common/http';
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
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';

@Injectable({ providedIn: 'root' })
export class RulesClient {
  private readonly http = inject(HttpClient);

  rules(): Observable<Rule[]> {
    return this.http.get<Rule[]>('/api/rules');
  }

  suggestions(params: { entryId?: number } = {}): Observable<RuleSuggestion[]> {
    return this.http.get<RuleSuggestion[]>('/api/rules/suggestions', { params });
  }

  save(rule: RuleTerms, id?: number): WriteRequest<Rule> {
    return id === undefined
      ? this.http.post<Rule>('/api/rules', rule, WITH_HEADERS)
      : this.http.put<Rule>(`/api/rules/${id}`, rule, WITH_HEADERS);
  }

  delete(id: number): WriteRequest {
    return this.http.delete(`/api/rules/${id}`, WITH_HEADERS);
  }

  previewRun(request: RuleRunRequest): Observable<RuleRunPreview> {
    return this.http.post<RuleRunPreview>('/api/rules/run/preview', request);
  }

  run(run: RuleRun): WriteRequest<Count> {
    return this.http.post<Count>('/api/rules/run', run, WITH_HEADERS);
  }
}
