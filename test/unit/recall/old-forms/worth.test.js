const assert = require('node:assert/strict');
const { oldFormsOf } = require('../../../../src/recall/old-forms/placer.ts');
const { givesReason } = require('../../../../src/recall/old-forms/reasons.ts');
const { engineFor, grammars, note, sourceFile } = require('../../../support/core');

const fence = (label) => (code) => `\n\n\`\`\`${label}\n${code}\n\`\`\`\n\n`;
const [rb, js, py, sql] = ['ruby', 'js', 'python', 'sql'].map(fence);
const tipOf = (topic, text) => note(`# ${text}`, `${topic}/note`).tip;

/** What each line gets from the note. */
function outcomes(tip, file, lines) {
  return engineFor([tip]).inspect(sourceFile(file, `${lines.join('\n')}\n`), async (analysis) => {
    const found = lines.map(() => 'nothing');
    for (const { recalled, match } of await analysis.notes())
      if (recalled.reason === 'old form')
        found[match.source.lines().lineOf(match.mark.start)] = recalled.worth === undefined ? 'hover' : 'mark';
    return found;
  });
}

const BATCHES = `Batches\n\nOn a relation, use \`find_each\` instead of \`each\`, to spare memory.${rb('Order.where(paid: true).each { |order| ship(order) }')}In batches:${rb('Order.where(paid: true).find_each { |order| ship(order) }')}`;

const CASES = {
  'a call after its neighbour': [
    'ruby',
    BATCHES,
    'a.rb',
    {
      'Parcel.where(lost: true).each do |a| go(a) end': 'mark',
      'Parcel.where(id: ids).each { |a| go(a) }': 'hover',
      'Parcel.where(van_id: self.id).each { |a| go(a) }': 'hover',
      'van.parcels.where(lost: true).each { |a| go(a) }': 'nothing',
      'Parcel.where(lost: true).order(:id).each { |a| go(a) }': 'nothing',
      'rows.each { |a| go(a) }': 'nothing',
    },
  ],
  'a value that is only put away': [
    'ruby',
    'Use `Clock.zoned` instead of `Clock.local`, which gives the wrong day.',
    'a.rb',
    { 'show(Clock.local)': 'mark', 'start = Clock.local': 'hover' },
  ],
  'a cost, in a test': ['ruby', BATCHES, 'a_test.rb', { 'Parcel.where(lost: true).each { |a| go(a) }': 'nothing' }],
  'a call before its neighbour': [
    'ruby',
    `Class names${rb(':van.to_s.capitalize.constantize')}With two words, \`capitalize\` fails. Use \`camelize\` instead.${rb(':mail_van.to_s.camelize.constantize')}`,
    'a.rb',
    { 'kind.capitalize.constantize': 'mark', 'kind.capitalize': 'nothing' },
  ],
  'a call whose result is kept': [
    'ruby',
    `Reading rows\n\n\`execute\` leaks.${rb('rows = Base.connection.execute(sql)')}Use \`exec_query\` instead.${rb('rows = Base.connection.exec_query(sql)')}`,
    'a.rb',
    {
      'a = Van.connection.execute(b)': 'mark',
      'a = Van.connection.execute("SELECT plate FROM vans")': 'mark',
      'a = Van.connection.execute("select 1")': 'hover',
      'Van.connection.execute(b)': 'nothing',
      'a = job.execute(b)': 'nothing',
    },
  ],
  'a part of a value': [
    'python',
    `Durations\n\n\`seconds\` is wrong past a day.${py('gap.days')}So for${py('show(gap.seconds)')}call \`total_seconds()\` instead.${py('show(gap.total_seconds())')}`,
    'a.py',
    {
      'def a(): return (b - c).seconds': 'mark',
      'def d(e): return e.days, e.seconds': 'nothing',
      'def f(self): return self.seconds': 'nothing',
    },
  ],
  'a value in a Ruby string': [
    'ruby',
    `Placeholders\n\nThis is open to injection:${rb(`Van.where("plate = '#{plate}'")`)}Bind it instead:${rb('Van.where("plate = ?", plate)')}`,
    'a.rb',
    {
      'rows.where("name LIKE \'%#{params[:q]}%\'")': 'mark',
      'where("a = ? and b > #{least}", 1)': 'mark',
      'rows.where("#{column} = ?", a)': 'nothing',
      'names = NAMES.join; rows.where("a LIKE \'%#{names}%\'")': 'nothing',
      'rows.where("a > #{days_ago(3)} and b = #{q_name} and c > #{connection.now}")': 'nothing',
      'rows.where("a = #{other}.id")': 'nothing',
      'rows.where("a = #{id} and b > #{day.strftime(FORMAT)} and c > #{day.to_fs(:db)}")': 'nothing',
      'rows.where("a = #{OPEN} or b = #{van.id} or c = #{quote(c)}")': 'nothing',
      'puts("a = #{b}")': 'nothing',
    },
  ],
  'a value in an f-string': [
    'python',
    `Parameters\n\nNever do this:${py('db.execute(f"delete from vans where plate = {plate}")')}Pass it instead:${py('db.execute("delete from vans where plate = ?", [plate])')}`,
    'a.py',
    { 'c.execute(f"select 1 where a = {b}")': 'mark', 'c.execute(f"select 1 from {b}")': 'nothing' },
  ],
  'a value in a template': [
    'js',
    `Parameters\n\nNever do this:${js('db.query(`delete from vans where plate = ${plate}`);')}Pass it instead:${js("db.query('delete from vans where plate = $1', [plate]);")}`,
    'a.js',
    { 'c.query(`select 1 where a = ${b}`);': 'mark', 'c.query(`select 1 from ${b}`);': 'nothing' },
  ],
  'an operator': [
    'postgres',
    `Case\n\nWith an index, \`lower()\` is much faster than \`ilike\`.${sql("select 1 from vans where plate ilike 'ab-1';")}`,
    'a.sql',
    { "select a ILIKE 'Bo';": 'mark', "select a ILIKE '%bo%';": 'nothing', "select lower(a) = 'bo';": 'nothing' },
  ],
  'a heredoc': [
    'ruby',
    `One line\n\nInstead of${rb('a = <<~A.tr("\\n", " ").strip\n  b\nA')}write${rb('a = <<~A.squish\n  b\nA')}`,
    'a.rb',
    { 'text.tr("\\n", " ").strip': 'nothing', 'go(<<~B.tr("\\n", " ").strip)': 'mark', '  c': 'nothing', B: 'nothing' },
  ],
  'one word for another': [
    'ruby',
    `Wording\n\nInstead of${rb('assert_not rows.empty?')}write${rb('refute rows.empty?')}`,
    'a.rb',
    { 'assert_not vans.empty?': 'hover' },
  ],
};

describe('where an old form is worth a mark', () => {
  for (const [name, [topic, text, file, expected]] of Object.entries(CASES))
    it(`tells for ${name}`, async () =>
      assert.deepEqual(await outcomes(tipOf(topic, text), file, Object.keys(expected)), Object.values(expected)));

  it('ranks a form with a reason above one that is only shorter', async () => {
    const text = `Picking\n\nInstead of${rb('list.shuffle.first')}write${rb('list.sample')}`;
    const [[shorter], [faster]] = await Promise.all(
      [text, `${text}It is faster.`].map((body) => oldFormsOf(tipOf('ruby', body), grammars)),
    );
    assert.ok(faster.worth > shorter.worth);
  });
});

describe('the reason for an old form', () => {
  it('is not one that the note gives in passing', () => {
    const gives = (prose) => givesReason(tipOf('ruby', `Finders\n\n${prose}`).note);
    assert.deepEqual(
      [gives('The old finder is deprecated.'), gives('By the way, another one is deprecated.')],
      [true, false],
    );
  });
});

describe('one name for another', () => {
  it('is worth more where the old one does harm', async () => {
    const worthFor = async (reason) =>
      (
        await oldFormsOf(
          tipOf('ruby', `Loading\n\nUse \`Store.safe_read\` instead of \`Store.read\`. ${reason}`),
          grammars,
        )
      )[0].worth;
    assert.deepEqual([await worthFor('It is unsafe.'), await worthFor('It can be unexpected.')], [0.8, 0.4]);
  });
});
