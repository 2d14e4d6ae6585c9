value = 'v'
inner value = let map = value && True in map
outer = map succ [value]
