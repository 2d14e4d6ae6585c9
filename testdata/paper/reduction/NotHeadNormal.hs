addLists x = [x] + [x]
