const limit = 5000000;
const crossed = [];
for (let i = 0; i < limit; i++) crossed[i] = false;
let count = 0;
for (let i = 2; i < limit; i++) {
  if (crossed[i]) continue;
  count++;
  for (let j = i + i; j < limit; j += i) crossed[j] = true;
}
console.log(String(count));
