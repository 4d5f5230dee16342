import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type {
  Credentials,
  IssuedToken,
  NewToken,
  NewUser,
  PasswordChange,
  SignedIn,
  Token,
  User,
} from '@contract/users';
import type { Observable } from 'rxjs';

@Injectable({ providedIn: 'root' })
export class UsersClient {
  private readonly http = inject(HttpClient);

  session(): Observable<SignedIn> {
    return this.http.get<SignedIn>('/api/session');
  }

  signIn(credentials: Credentials): Observable<SignedIn> {
    return this.http.post<SignedIn>('/api/session', credentials);
  }

  signOut(): Observable<unknown> {
    return this.http.delete('/api/session');
  }

  changePassword(change: PasswordChange): Observable<unknown> {
    return this.http.put('/api/session/password', change);
  }

  users(): Observable<User[]> {
    return this.http.get<User[]>('/api/users');
  }

  addUser(user: NewUser): Observable<User> {
    return this.http.post<User>('/api/users', user);
  }

  removeUser(id: number): Observable<unknown> {
    return this.http.delete(`/api/users/${id}`);
  }

  tokens(): Observable<Token[]> {
    return this.http.get<Token[]>('/api/tokens');
  }

  issueToken(token: NewToken): Observable<IssuedToken> {
    return this.http.post<IssuedToken>('/api/tokens', token);
  }

  revokeToken(id: number): Observable<unknown> {
    return this.http.delete(`/api/tokens/${id}`);
  }
}
