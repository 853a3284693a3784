interface Topic {
  readonly usage: string;
  readonly summary: string;
  readonly flags?: string;
  readonly examples: readonly string[];
}

const TOPICS = new Map<string, Topic>(
  Object.entries({
    scan: {
      usage: '[PATH...]',
      summary: 'List the hints in files and folders, by default in this one',
      flags: `
  --all                  Add hover-only hints and their fixes
  --only ID              Use this tip alone (repeatable)
  --since REF            Keep to lines changed since the merge base with REF
  --fix                  Apply safe fixes, then list what is left
  --diff                 Print the fixes as a patch, and change nothing
  --unsafe               With --fix or --diff, take all fixes
  --stdin-filename PATH  Read standard input (-) as if it were this file;
                         --fix then prints the result
  --fail-on LEVEL        Exit 1 on a hint at or above warning, info, hint or hover`,
      examples: ['app --diff', '--since origin/main --fail-on warning', '- --stdin-filename app/user.rb < draft.rb'],
    },
    recall: {
      usage: '[-]',
      summary: 'Find notes for a command line, or for the error on standard input (-)',
      flags: `
  --command LINE         The command line`,
      examples: ["--command 'git stash pop'", '- < build.log'],
    },
    search: {
      usage: 'WORDS...',
      summary: 'Search the tips, best first',
      examples: ['heredoc', "'->'", '-- --force-with-lease'],
    },
    list: { usage: '', summary: 'List all tips', examples: ['--tips ~/notes'] },
    show: { usage: 'ID', summary: 'Print a tip', examples: ['ruby/hash-over-case'] },
    check: {
      usage: '[PATH...]',
      summary: 'Validate tips and run their examples, by default all of them',
      flags: `
  --skipped              Name the files that gave no note`,
      examples: ['.til', '.til/money.md .til/dates.md'],
    },
  }),
);

const sharedFlags = (formats: string): string => `
  --tips DIR             Add a folder of tips (repeatable)
  --format FORMAT        ${formats}
  -h, --help             Print this help`;

/** The help of a command, or else the overview. */
export function helpFor(command = ''): string {
  const topic = TOPICS.get(command);
  if (!topic) return overview();
  const formats = command === 'scan' ? 'text (default), json, sarif or github' : 'text (default) or json';
  return `Usage: til ${command} [OPTIONS]${topic.usage && ` ${topic.usage}`}

${topic.summary}.

Options:${topic.flags ?? ''}${sharedFlags(formats)}

Examples:
${topic.examples.map((example) => `  til ${command} ${example}\n`).join('')}`;
}

function overview(): string {
  const rows = [...TOPICS].map(([name, { usage, summary }]) => `  ${`${name} ${usage}`.padEnd(17)}${summary}\n`);
  return `Usage: til COMMAND [OPTIONS]

Commands:
${rows.join('')}  help [COMMAND]   Print a command's options and examples

Options:${sharedFlags('text (default), json or, for scan, sarif or github')}
  -v, --version          Print the version

Exit codes: 0 it ran; 1 check found a problem, or --fail-on was reached;
2 a wrong call, or input that cannot be read.
`;
}
