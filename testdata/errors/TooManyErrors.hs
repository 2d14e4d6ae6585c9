-- args: --max-errors 1 --format json
first = one
second = two
third = three
