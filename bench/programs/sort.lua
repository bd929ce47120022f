local size, items, seed = 20000, {}, 1
for i = 1, size do
  seed = (seed * 75 + 74) % 65537
  items[i] = seed
end
for i = 2, size do
  local item, j = items[i], i
  while j > 1 and items[j - 1] > item do
    items[j] = items[j - 1]
    j = j - 1
  end
  items[j] = item
end
print(items[size // 2 + 1])
