/** Gives a function that picks from a list, in the same order on every run. */
function seededPicker(seed = 1) {
  let state = seed;
  return (choices) => choices[(state = (state * 48271) % 2147483647) % choices.length];
}

module.exports = { seededPicker };
