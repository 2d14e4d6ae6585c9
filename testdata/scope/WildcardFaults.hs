{-# LANGUAGE RecordWildCards #-}

data Plain = Plain Int

nothingToBind Plain {..} = 0

-- What an unknown constructor would have bound is not reported.
unknown Frame {..} = left + right
