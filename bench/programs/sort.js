const size = 20000;
const items = [];
for (let i = 0, seed = 1; i < size; i++) items[i] = seed = (seed * 75 + 74) % 65537;
for (let i = 1; i < size; i++) {
  const item = items[i];
  let j = i;
  for (; j > 0 && items[j - 1] > item; j--) items[j] = items[j - 1];
  items[j] = item;
}
console.log(String(items[size / 2]));
