pick text = if text ++ "!" then 'a' else 'b'
