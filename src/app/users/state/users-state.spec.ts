import { UsersApiActions, UsersPageActions } from './users-actions';
import { usersFeature } from './users-state';

describe('The state of the users page', () => {
  it("forgets a token's secret when the page is opened again", () => {
    const made = usersFeature.reducer(
      undefined,
      UsersApiActions.saved({ message: '', issued: { secret: 'cash_x' } }),
    );
    expect(made.issued.secret).toBe('cash_x');
    expect(usersFeature.reducer(made, UsersPageActions.opened()).issued).toBeNull();
  });
});
