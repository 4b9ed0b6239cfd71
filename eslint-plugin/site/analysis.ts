/** Works out all of a site's pages. After a change, it redoes only those that the change touches. */
import type { PageRegistry } from '../content/model.js';
import { identityOf } from '../template/evaluate/make.js';
import type { SourceModule } from '../template/tree.js';
import { areFresh, Linker } from './expand/linker.js';
import { Registry, type Registration } from './expand/registry.js';
import { Relevance } from './expand/relevance.js';
import { expandFile, expandPage, topLevelValues, type Expansion } from './expand/views.js';
import { isPage, type View } from './facts/model.js';
import { isTestFile } from '../paths.js';
import type { Sources } from './files/sources.js';
import { hasRead, possibleUsers } from './narrowing.js';
import { angularComponents } from './routers/angular-components.js';
import { findRoutes, type SiteRoutes } from './routers/index.js';
import { autoImports } from './routers/nuxt-imports.js';
import { RouterContext } from './routers/router.js';
import { vueComponents } from './routers/vue-components.js';

export interface Analysed {
  /** Pages first. */
  views: View[];
  routes: SiteRoutes;
  /** The source files that do not parse. */
  unreadable: string[];
}

function signatureOf(registrations: Registration[]): string {
  return registrations
    .map(({ name, value, isDirective }) => `${name}=${identityOf(value)},${isDirective}`)
    .join();
}

/** What a test or a story shows counts only for that file. */
function confinedTo(file: string, view: View): View {
  const isOwn = ({ blame }: { blame: { place: { file: string } } }): boolean => blame.place.file === file;
  const { markers, sections, calls, strays } = view;
  return {
    ...view,
    slug: undefined,
    markers: markers.filter(isOwn),
    sections: sections.filter(isOwn),
    calls: calls.filter(isOwn),
    strays: strays.filter(isOwn),
    unmarked: [],
    unresolved: [],
  };
}

/** Good for one layout of the files. */
export class Analysis {
  private readonly registry: Registry;
  private readonly relevance: Relevance;
  private linker: Linker;
  private context: RouterContext;
  private expansions = new Map<string, Expansion>();
  private signatures = { autoImports: '', components: '' };

  constructor(private readonly sources: Sources) {
    this.registry = new Registry(sources);
    this.relevance = new Relevance(sources);
    this.linker = new Linker(sources, this.registry, this.relevance);
    this.context = new RouterContext(this.linker);
  }

  /**
   * `unlisted` names files that are being linted although the site does not list them. With `changed`, only
   * the views that those files can alter are worked out.
   */
  update(pages: PageRegistry | undefined, unlisted: string[], changed?: readonly string[]): Analysed {
    const { sources } = this;
    this.linker.dropStale();
    const registrations = this.updateRegistry();
    const users = changed && possibleUsers(sources.files, changed, registrations);
    const modules = [...(users ?? sources.files.sources), ...unlisted].flatMap(
      (file) => sources.module(file) ?? [],
    );
    // What was skipped for having no annotations may have gained one.
    if (!users && this.relevance.update(modules, registrations).length > 0) {
      this.context.forget();
      this.expansions.clear();
    }
    // A trial run that reads only the possible users shows whether a view gets to a changed file.
    const isTouched = (trial: (admitted: Set<string>) => Expansion): boolean =>
      !users || hasRead(trial(users).runsRead, changed);
    const routes = findRoutes(this.context, pages);
    const earlier = this.expansions;
    this.expansions = new Map();
    const covered = new Set<string>();
    const views: View[] = [];
    const add = (key: string, expand: () => Expansion): void => {
      if (this.expansions.has(key)) return;
      const kept = earlier.get(key);
      const expansion = kept && areFresh(kept.runsRead) ? kept : expand();
      this.expansions.set(key, expansion);
      for (const id of expansion.covered) covered.add(id);
      views.push(...expansion.views);
    };

    for (const plan of routes.plans) {
      if (!isTouched((admitted) => expandPage(this.linker, plan, admitted))) continue;
      add(`${plan.route.path} ${plan.slug} ${plan.roots.map(({ id }) => id).join()}`, () =>
        expandPage(this.linker, plan),
      );
    }
    const templates = sources.angularTemplates();
    const orphansOf = (module: SourceModule): ReturnType<typeof topLevelValues> =>
      templates.has(module.file)
        ? []
        : topLevelValues(this.linker, module).filter(({ id }) => !covered.has(id));
    const relevant = modules.filter((module) => this.relevance.reachesAnnotation(module));
    for (const module of this.importersFirst(relevant, (one) => orphansOf(one).length > 0)) {
      const orphans = orphansOf(module).filter((value) =>
        isTouched((admitted) => expandFile(this.linker, module, [value], admitted)),
      );
      add(`${module.file} ${orphans.map(({ id }) => id).join()}`, () => {
        const expansion = expandFile(this.linker, module, orphans);
        if (!isTestFile(sources.files.root, module.file) && !unlisted.includes(module.file)) return expansion;
        const own = unlisted.includes(module.file)
          ? expansion.views
          : expansion.views.map((view) => confinedTo(module.file, view));
        return { ...expansion, views: own, covered: [] };
      });
    }
    return {
      views: [...views.filter(isPage), ...views.filter((view) => !isPage(view))],
      routes,
      unreadable: modules.filter(({ error }) => error).map(({ file }) => file),
    };
  }

  private updateRegistry(): Registration[] {
    const imports = autoImports(this.context);
    if (signatureOf(imports) !== this.signatures.autoImports) {
      // A module's top level may have read one of these.
      this.signatures.autoImports = signatureOf(imports);
      this.registry.setAutoImports(imports);
      this.linker = new Linker(this.sources, this.registry, this.relevance);
      this.context = new RouterContext(this.linker);
      this.expansions.clear();
    }
    const [components, selectors] = [vueComponents(this.context), angularComponents(this.context)];
    const signature = signatureOf([...components, ...selectors]);
    if (signature !== this.signatures.components) {
      this.signatures.components = signature;
      this.registry.setComponents({ components, selectors });
      this.expansions.clear();
    }
    return [...imports, ...components, ...selectors];
  }

  /** A file that a page names takes the files that it shows along, so it has to come before them. */
  private importersFirst(
    modules: SourceModule[],
    hasOrphans: (module: SourceModule) => boolean,
  ): SourceModule[] {
    const { sources } = this;
    const waiting = new Map(modules.filter(hasOrphans).map((module) => [module.file, module]));
    const others = modules.filter(({ file }) => !waiting.has(file));
    const importedFirst: SourceModule[] = [];
    const stack: { module: SourceModule; next: number }[] = [];
    const visit = (module: SourceModule | undefined): void => {
      if (module && waiting.delete(module.file)) stack.push({ module, next: 0 });
    };
    for (const start of [...waiting.values()].reverse()) {
      for (visit(start); stack.length > 0;) {
        const top = stack.at(-1)!;
        const specifier = top.module.imports[top.next++];
        if (specifier === undefined) importedFirst.push(stack.pop()!.module);
        else visit(waiting.get(sources.resolve(top.module.file, specifier) ?? ''));
      }
    }
    return [...importedFirst.reverse(), ...others];
  }
}
