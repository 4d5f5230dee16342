import type { Command } from 'commander';
import type { User } from '../contract/users.js';
import type { Database } from '../database/database.js';
import { readPassword } from './read-password.js';
import { withBook } from './with-book.js';

const loadUsers = (): Promise<typeof import('../features/users/index.js')> =>
  import('../features/users/index.js');

export function defineUser(program: Command): void {
  const user = program
    .command('user')
    .description("Manage the household's users. Once there is one, everybody has to sign in.")
    .addHelpText('after', '\nExample:\n  cash user add me');

  user
    .command('add <name>')
    .description('Add a user. Asks for the password, or reads it from standard input.')
    .addHelpText('after', '\nExample:\n  cash user add me')
    .action(async (name: string) => {
      const newUser = await askForPassword(name);
      await withBook(async ({ database }) => (await loadUsers()).addUser(database, newUser));
      console.log(`Added the user ${newUser.name}.`);
    });

  user
    .command('password <name>')
    .description("Set a user's password, and end their sessions.")
    .addHelpText('after', '\nExample:\n  cash user password me')
    .action((name: string) =>
      withBook(async ({ database }) => {
        const found = await userCalled(database, name);
        await (await loadUsers()).setPassword(database, found, (await askForPassword(name)).password);
        console.log(`Changed the password of ${found.name}.`);
      }),
    );

  user
    .command('remove <name>')
    .description('Remove a user, with their sessions and tokens.')
    .addHelpText('after', '\nExample:\n  cash user remove guest')
    .action((name: string) =>
      withBook(async ({ database }) => {
        const found = await userCalled(database, name);
        await (await loadUsers()).removeUser(database, found.id);
        console.log(`Removed the user ${found.name}.`);
      }),
    );

  user
    .command('list')
    .description('List the users. "cash user" alone does the same.')
    .addHelpText('after', '\nExample:\n  cash user list')
    .action(printUsers);

  // Set last, since the subcommands above would inherit `allowExcessArguments`.
  user
    .allowExcessArguments()
    .helpCommand(true)
    .action(() => {
      const [unknown] = user.args;
      if (unknown) throw new Error(`There is no command "user ${unknown}"; "cash user --help" names them.`);
      return printUsers();
    });
}

function printUsers(): Promise<void> {
  return withBook(async ({ database }) => {
    const users = await database.read((await loadUsers()).listUsers);
    for (const { name } of users) console.log(name);
    if (users.length === 0)
      console.error('There are no users yet; "cash user add NAME" switches sign-in on.');
  });
}

async function askForPassword(name: string): Promise<{ name: string; password: string }> {
  const [{ newUserSchema }, { validate }] = await Promise.all([
    import('../contract/users.js'),
    import('../routing/validate.js'),
  ]);
  return validate(newUserSchema, { name, password: await readPassword() });
}

async function userCalled(database: Database, name: string): Promise<User> {
  const { findUser } = await loadUsers();
  const user = await database.read((db) => findUser(db, name));
  if (!user) throw new Error(`There is no user called ${name}; "cash user list" names them.`);
  return user;
}
