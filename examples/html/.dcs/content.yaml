version: 1
global:
  footer.hours: Open Tuesday to Saturday, nine to five
pages:
  home:
    hero.title: Bicycles for the towpath
    offers.hire.title: Hire by the day
    offers.tours.title: Guided rides
    booking.title: Book a slot in the workshop
  about:
    hero.title: A workshop in the old mill
  repairs:
    hero.title: Most repairs take a day
    booking.title: Book a slot in the workshop
