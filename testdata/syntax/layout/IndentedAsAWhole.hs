    module IndentedAsAWhole where
    first = 'a'
    second = [first,
      first]
