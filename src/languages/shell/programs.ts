// How well-known programs read their arguments, and which uses of them are routine.
import { words } from '../../base/word-set';

/** From lines of `name: words`. Names that share a line are split by commas. */
function table(text: string): ReadonlyMap<string, ReadonlySet<string>> {
  return new Map(
    text.split('\n').flatMap((line) => {
      const [names = '', listed = ''] = line.split(': ');
      return names.split(',').map((name) => [name.trim(), words(listed)] as const);
    }),
  );
}

/** They run the rest of the line. With each, its flags that take a value. */
export const WRAPPERS = table(`sudo, doas: -u -g
  env: -u -C
  xargs: -I -n -P -L -d -J
  npx, bunx, uvx, pnpx: -p --package --from --with
  watch, nice: -n
  dotenv: -e -f
  command, exec, time, nohup, timeout, cross-env, bundle exec, npm exec, pnpm exec, pnpm dlx, yarn dlx, yarn exec
  uv run, poetry run, pipenv run, pipx run: --with --python --group --extra`);

export const TAKE_SUBCOMMAND = words(`git gh jj hg svn docker podman kubectl helm terraform aws gcloud az heroku fly
  vercel npm yarn pnpm bun deno bundle gem rails rake mix cargo rustup go pip uv poetry pipx conda composer dotnet brew
  apt apt-get apk dnf yum snap asdf mise rbenv pyenv nvm systemctl launchctl tmux openssl defaults prisma
  dokku kamal`);

/** Their subcommand has one of its own: always, or after these. */
export const TAKE_TWO_SUBCOMMANDS = words('gh aws gcloud az');
export const SUBCOMMAND_GROUPS = words(`stash remote worktree submodule bisect notes lfs compose container image volume
  network system buildx mod tool cache pip python plugin services migrate db git rollout`);

/** Before a subcommand, these take a value. */
export const LEADING_FLAGS_WITH_VALUE = words(
  '-C -c -f -n -p -L -R --file --filter --prefix --cwd --profile --namespace --context --git-dir --work-tree',
);

/** To them, `-name` is one flag and not four. */
export const HAVE_WORD_FLAGS = words(`find java javac go openssl ffmpeg ffprobe convert magick terraform gcc clang
  xcodebuild keytool defaults sqlite3 xclip networksetup`);

/** Other spellings of one command. */
export const SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    python3: 'python',
    pip3: 'pip',
    egrep: 'grep',
    'rails g': 'generate',
    'rails c': 'console',
    'rails s': 'server',
    'npm i': 'install',
    'npm list': 'ls',
  }),
);

/** With each, the flags that are as routine as the command itself. */
export const EVERYDAY = table(`ls: -l -a -h
  rm, cp, mv, chmod, chown: -r -R -f
  mkdir: -p
  echo, printf: -e -n
  set: -e -u -x -o
  head, tail: -n -f -1
  grep, rg, ag, ack: -r -i -v -E -n -q
  sed: -e -E -n
  xargs: -I -n
  cut: -d -f
  read: -r -p
  git log: --oneline
  git remote: -v
  go build: -o
  curl, wget: -s -S -L -f -o -O -X -H
  find: -name -type
  tar: -x -c -z -v -f
  wc: -l
  ffmpeg: -i
  jq: -r
  sh, bash, zsh, python: -c -m
  psql, mysql: -c -d -f -h -p -u -U
  cd, pwd, cat, less, more, touch, man, which, open, export, source, alias, exit, test, true, sleep, eval, local
  sort, uniq, tr, awk, tee, date, diff, kill, ps, ssh, make, sudo, env, npx, exec, command, time, fzf
  vi, vim, nvim, code, node, ruby, irb, perl, php, java, iex, elixir, rspec, pytest, jest, tsc, eslint, sqlite3
  git status, git diff, git show, git pull, git push, git fetch, git clone, git init, git branch, git merge
  git rebase, git reset, git stash, git rm, git mv, git tag, git grep, git restore, git switch, git blame
  git commit: -m -a
  git add: -A -p
  git rebase: -i --continue --abort
  git branch: -d -D
  git checkout: -b
  git config: --global --local
  docker build, docker run, docker exec: -t -i -f -d -p -e -v --rm --name
  docker ps, docker compose, docker compose up, docker push, docker pull, kubectl get, kubectl apply: -d -f -n
  bundle exec, rails server, rails console, rails generate, rails new, git ls-files, gh pr create, npm ci, uv sync`);

/** Everyday programs whose operands are code or settings, where the others' are files and other data. */
export const TAKE_CODE = words('jq awk set');

/** Routine under any program, with these flags. */
export const EVERYDAY_SUBCOMMANDS = words('install add update run test build start dev exec help version db:migrate');
export const EVERYDAY_SUBCOMMAND_FLAGS = words('-y -g -D -r --global --save --save-dev --dev');
export const EVERYDAY_FLAGS = words('--help --version');
