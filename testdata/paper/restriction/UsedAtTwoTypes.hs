render = show
both = render 'a' ++ render True
