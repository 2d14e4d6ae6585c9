isBlank c = c == ' ' && show True /= ""
