{-# LANGUAGE RecordWildCards, NamedFieldPuns #-}

data Window = Window { title :: String, width, height :: Int }

area Window {..} = width * height

square title side = let { width = side; height = side } in Window {..}

label Window {title, width = w} = title ++ show w
