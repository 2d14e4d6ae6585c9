name True = "yes"
name False = 'n'
