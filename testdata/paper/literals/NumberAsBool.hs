always = if 1 then 'y' else 'n'
