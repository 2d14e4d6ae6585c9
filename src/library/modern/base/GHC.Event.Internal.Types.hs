module GHC.Event.Internal.Types (
  elEvent,
  elLifetime,
  eventIs,
  eventLifetime,
  evtClose,
  evtNothing,
  evtRead,
  evtWrite,
  Event,
  EventLifetime,
  Lifetime (MultiShot, OneShot),
  Timeout (Forever, Timeout),
  ) where
newtype Event = Event Int	-- Event Event
newtype EventLifetime = EL Int	-- EventLifetime EL
data Lifetime = OneShot | MultiShot	-- Lifetime OneShot MultiShot
data Timeout = Timeout !GHC.Word.Word64 | Forever	-- Timeout Timeout Forever
elEvent :: EventLifetime -> Event
elLifetime :: EventLifetime -> Lifetime
eventIs :: Event -> Event -> Bool
eventLifetime :: Event -> Lifetime -> EventLifetime
evtClose :: Event
evtNothing :: Event
evtRead :: Event
evtWrite :: Event
instance Eq Event	--; Eq Event
instance Eq EventLifetime	--; Eq EventLifetime
instance Eq Lifetime	--; Eq Lifetime
instance Monoid Event	--; Monoid Event
instance Monoid EventLifetime	--; Monoid EventLifetime
instance Monoid Lifetime	--; Monoid Lifetime
instance Semigroup Event	--; Semigroup Event
instance Semigroup EventLifetime	--; Semigroup EventLifetime
instance Semigroup Lifetime	--; Semigroup Lifetime
instance Show Event	--; Show Event
instance Show EventLifetime	--; Show EventLifetime
instance Show Lifetime	--; Show Lifetime
instance Show Timeout	--; Show Timeout
