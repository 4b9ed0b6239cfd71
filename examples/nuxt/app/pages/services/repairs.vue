<template>
  <main>
    <PageSection id="hero" label="Introduction">
      <h1><EditableText page="repairs" text-key="hero.title" fallback="Most repairs take a day" /></h1>
    </PageSection>
    <BookingBanner />
  </main>
</template>
