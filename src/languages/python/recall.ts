import { words } from '../../base/word-set';
import { EVERYDAY, KEY_BEFORE_EQUALS, recallSyntax } from '../../syntax/recall-syntax';
import { OPERATIONS, SHARED_RECALL } from '../shared-recall';
import { pythonUse } from './uses';

const BLOCK = /^[ \t]*(def|class|for|with|if) .*:$/m;
const IMPORT = /^from [\w.]+ import |^import [\w.]+( as \w+)?$/m;
const PROMPT = /^>>> /m;

export const PYTHON_RECALL = recallSyntax({
  ...SHARED_RECALL,
  useOf: pythonUse,
  topics: words('django flask fastapi pandas numpy pytest'),
  libraries: words(`
    django flask fastapi pandas numpy pytest pydantic sqlalchemy pytorch|torch tensorflow matplotlib celery jinja|jinja2`),
  imports: /^[ \t>]{0,40}(?:from ([\w.]+) import|import ([\w.]+))/gm,
  aliases: new Map(Object.entries({ np: 'numpy', pd: 'pandas', plt: 'matplotlib', sns: 'seaborn', tf: 'tensorflow' })),
  staples: words('dataclass sorted enumerate getattr datetime Path json.loads json.dumps os.environ'),
  signs: [BLOCK, IMPORT, PROMPT],
  keywords: words(`
    and as assert async await break case class continue def del elif else except False finally for from global if
    import in is lambda match None nonlocal not or pass raise return self True try while with yield`),
  everyday: words(`
    ${EVERYDAY} len str int float bool dict tuple range isinstance super __init__ strip Exception DataFrame`),
  argumentKinds: [
    ...OPERATIONS,
    { calledIn: /\bdict(s|ionary|ionaries)?\b/i, shape: /\.(items|keys|values)\(|\.get\b/ },
  ],
  key: KEY_BEFORE_EQUALS,
  atSignDecorates: true,
});
