-- args: --dialect modern
shown = show not
