selfApply f = f f
