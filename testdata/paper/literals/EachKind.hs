letter () = 'x'
text () = "text"
whole () = 42
fraction () = 0.5
negative () = -1
