nothing = []
both = ('a' : nothing, True : nothing)
