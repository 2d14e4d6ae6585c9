-- args: --format json
name = "Zoë"
