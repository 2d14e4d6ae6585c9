-- args: --dialect modern
-- `Show (a -> b)` is an orphan, which this import brings.
import Text.Show.Functions ()

shown = show not
