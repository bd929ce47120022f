local limit, crossed, count = 5000000, {}, 0
for i = 1, limit do crossed[i] = false end
for i = 2, limit - 1 do
  if not crossed[i] then
    count = count + 1
    for j = i + i, limit - 1, i do crossed[j] = true end
  end
end
print(count)
