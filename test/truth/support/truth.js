const EXAMPLES = JSON.parse(process.env.TIL_EXAMPLES);

function example(role, index = 0) {
  if (EXAMPLES[role][index] === undefined) throw new Error(`The tip has no ${role} example ${index}.`);
  console.log(`\nused example: ${role} ${index}`);
  return EXAMPLES[role][index];
}

module.exports = { example };
