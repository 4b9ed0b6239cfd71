<template>
  <PageSection id="booking" label="Booking">
    <h2 data-text-key="booking.title">Book a slot in the workshop</h2>
  </PageSection>
</template>
